package nestbench.solver.ordered;

/** Hoare's selection, which the JDK lacks. */
final class Selection {
    private Selection() {}

    /** The value that would stand at this index if they were sorted. It reorders them. */
    static double nthLeast(double[] values, int index) {
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            double pivot = values[index];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            low = right < index ? left : low;
            high = index < left ? right : high;
        }
        return values[index];
    }
}
