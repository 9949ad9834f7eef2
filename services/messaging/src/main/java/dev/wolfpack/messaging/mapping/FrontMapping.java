package dev.wolfpack.messaging.mapping;

import static dev.wolfpack.messaging.mapping.Values.each;
import static dev.wolfpack.messaging.mapping.Values.instant;
import static dev.wolfpack.messaging.mapping.Values.symbol;

import dev.wolfpack.avro.FrontSolution;
import dev.wolfpack.avro.FrontStage;
import dev.wolfpack.avro.OperationList;
import dev.wolfpack.avro.SearchAlgorithm;
import dev.wolfpack.engine.planning.Front;
import dev.wolfpack.engine.search.Algorithm;
import java.util.List;

/** Fronts: names and operations once, then arrays for each solution. */
public final class FrontMapping {
    private FrontMapping() {}

    public static dev.wolfpack.avro.Front toAvro(Front front) {
        Packer packer = new Packer();
        OperationList operations = packer.operations(front.solutions().get(0).placements());
        List<FrontSolution> solutions = each(
                front.solutions(),
                offer -> new FrontSolution(
                        CriteriaMapping.toAvro(offer.score()),
                        offer.repair(),
                        packer.placements(offer.placements(), front.planFrom())));
        Algorithm algorithm = front.algorithm();
        return new dev.wolfpack.avro.Front(
                front.shopId(),
                front.id(),
                front.snapshotVersion(),
                symbol(front.stage(), FrontStage.class),
                instant(front.planFrom()),
                CriteriaMapping.toAvro(front.objectives()),
                algorithm == null ? null : symbol(algorithm, SearchAlgorithm.class),
                front.seed(),
                front.evaluations(),
                CriteriaMapping.toAvroIfAny(front.lowerBounds()),
                packer.orders.names(),
                packer.machines.names(),
                operations,
                solutions);
    }

    /** An algorithm that this version does not know is read as none: the solutions are good all the same. */
    public static Front fromAvro(dev.wolfpack.avro.Front front) {
        Unpacker unpacker = new Unpacker(front.getOrderNames(), front.getMachineNames());
        long planFrom = front.getPlanFrom().toEpochMilli();
        List<Front.Offer> solutions = each(
                front.getSolutions(),
                solution -> new Front.Offer(
                        CriteriaMapping.fromAvro(solution.getScore()),
                        solution.getRepair(),
                        unpacker.placements(front.getOperations(), solution.getPlacements(), planFrom)));
        SearchAlgorithm algorithm = front.getAlgorithm();
        return new Front(
                front.getShopId(),
                front.getSnapshotVersion(),
                symbol(front.getStage(), Front.Stage.class),
                planFrom,
                CriteriaMapping.fromAvro(front.getObjectives()),
                algorithm == null || algorithm == SearchAlgorithm.UNKNOWN ? null : symbol(algorithm, Algorithm.class),
                front.getSeed(),
                front.getEvaluations(),
                CriteriaMapping.fromAvro(front.getLowerBounds()),
                solutions);
    }
}
