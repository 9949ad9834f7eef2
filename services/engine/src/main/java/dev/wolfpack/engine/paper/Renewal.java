package dev.wolfpack.engine.paper;

import java.util.ArrayList;
import java.util.List;

/** Renewal (section 3.4): the weakest wolves give way to new ones. */
final class Renewal {
    private Renewal() {}

    static List<Wolf> renew(List<Wolf> pack, Parameters parameters, Hunt hunt) {
        int most = (int) Math.round(pack.size() * parameters.renewalShare());
        int renewed = hunt.random().nextInt(most / 2, most + 1);
        List<Wolf> next = new ArrayList<>(Wolf.bestFirst(pack).subList(0, pack.size() - renewed));
        next.addAll(Initialisation.wolves(renewed, parameters, hunt));
        return next;
    }
}
