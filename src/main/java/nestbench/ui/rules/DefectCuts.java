package nestbench.ui.rules;

/** Whether a cut may pass through a defect, as a choice in a list. */
enum DefectCuts {
    ALLOWED,
    FORBIDDEN
}
