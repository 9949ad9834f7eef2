package dev.wolfpack.engine.pack;

/**
 * One annealing run at one part of the front. Prices turn each objective into kWh.
 *
 * @param cap the makespan to stay under
 * @param capPrice for each millisecond that a machine runs past the cap, at first
 * @param mostCapPrice how far that price rises while the cap is missed
 * @param tardinessPrice for each weighted millisecond late
 * @param disruptionPrice for each operation moved; 0 for a hunt that ignores the released plan
 * @param heat the first temperature
 * @param chill the last temperature
 * @param length its evaluations
 */
record Hunt(
        long cap,
        double capPrice,
        double mostCapPrice,
        double tardinessPrice,
        double disruptionPrice,
        double heat,
        double chill,
        long length) {

    static final Hunt NONE = new Hunt(0, 0, 0, 0, 0, 0, 0, 0);

    boolean isCalm() {
        return disruptionPrice > 0;
    }

    double cost(Leader leader) {
        return cost(leader, mostCapPrice, tardinessPrice);
    }

    double cost(Leader leader, double priceOfCap, double priceOfTardiness) {
        return leader.energy
                + priceOfCap * Math.max(0, leader.makespan - cap)
                + priceOfTardiness * leader.tardiness
                + disruptionPrice * leader.disruption;
    }
}
