package org.equipoise.verification.checks.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Supplier;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;

/** What a study of outside files found, in each form that a command can show. The figure is made only if wanted. */
public record StudyResult(
        String title,
        Judgement judgement,
        double measured,
        double expected,
        String tolerance,
        TextTable table,
        ObjectNode json,
        Supplier<Figure> figure) {}
