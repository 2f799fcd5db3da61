<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nestbench">
    <comment>Nestbench job</comment>
    <sub-class-of type="application/json"/>
    <icon name="nestbench"/>
    <glob pattern="*.nestbench"/>
  </mime-type>
</mime-info>
