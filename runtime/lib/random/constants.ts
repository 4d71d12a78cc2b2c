export const MT_RAND_MT19937 = 0;
/** @php const MT_RAND_PHP @deprecated since 8.3, as it uses a biased non-standard variant of Mt19937 */
export const MT_RAND_PHP = 1;
