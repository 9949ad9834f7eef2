package dev.wolfpack.engine.flat;

/** What time is worth to a search at this moment, in kWh for each millisecond. */
public final class Prices {
    public double overCap;
    public double tardiness;
    public double pinSlip;
    /** For passing a deadline beyond the window, where nobody knows how many orders that makes late. */
    public double spillHarm;
    /** For keeping machines on for longer beyond the window. */
    public double spillStandby;
    /** The most milliseconds by which an earlier start beyond the window is believed to help. */
    public long trustedGain;
}
