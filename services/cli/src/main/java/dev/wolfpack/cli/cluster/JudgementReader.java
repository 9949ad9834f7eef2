package dev.wolfpack.cli.cluster;

import dev.wolfpack.cli.files.Keyword;
import dev.wolfpack.cli.solve.PriorityOptions;
import dev.wolfpack.engine.choice.Judgement;
import dev.wolfpack.engine.problem.Criterion;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads "energy:makespan=3", or "makespan:energy=1/3", which says the same. */
final class JudgementReader implements ITypeConverter<Judgement> {
    private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
    private static final Pattern FORM = Pattern.compile("([^:=]+):([^:=]+)=" + NUMBER + "(?:/" + NUMBER + ")?");

    @Override
    public Judgement convert(String text) {
        Matcher parts = FORM.matcher(text.replace(" ", ""));
        if (!parts.matches()) {
            throw new TypeConversionException(
                    "'" + text + "' cannot be read. Write it as energy:makespan=3 or makespan:energy=1/3.");
        }
        Keyword<Criterion> criterion = new PriorityOptions.CriterionName();
        double divisor = parts.group(4) == null ? 1 : Double.parseDouble(parts.group(4));
        return new Judgement(
                criterion.convert(parts.group(1)),
                criterion.convert(parts.group(2)),
                Double.parseDouble(parts.group(3)) / divisor);
    }
}
