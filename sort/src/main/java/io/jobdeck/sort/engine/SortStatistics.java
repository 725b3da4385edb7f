package io.jobdeck.sort.engine;

/**
 * What a sort did.
 *
 * @param dealtChunks the chunks that were dealt into key ranges, and make one run together
 * @param runs the runs made from the input; a single one needs no merge
 * @param workBytes the bytes written to work files
 * @param intermediatePasses the merge passes before the one that delivers the records
 */
public record SortStatistics(long records, int dealtChunks, int runs, long workBytes, int intermediatePasses) {}
