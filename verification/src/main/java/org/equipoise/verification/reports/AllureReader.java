package org.equipoise.verification.reports;

import io.qameta.allure.Reader;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.entity.Attachment;
import io.qameta.allure.entity.TestResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * Allure's reader of results, but with attachments taken at their word. Allure's own guesses each one's type from its
 * content, which is a third of the time that a report takes, and embeds a shared one again for each check.
 */
final class AllureReader implements Reader {
    /** Allure reads the results on several threads. */
    private final Map<String, Path> attachments = new ConcurrentSkipListMap<>();

    private record Trusting(ResultsVisitor visitor, Map<String, Path> attachments) implements ResultsVisitor {
        @Override
        public Attachment visitAttachmentFile(Path file) {
            String name = String.valueOf(file.getFileName());
            attachments.put(name, file);
            return new Attachment()
                    .setUid(name.substring(0, name.lastIndexOf('.')))
                    .setSource(name)
                    .setSize(file.toFile().length());
        }

        @Override
        public void visitTestResult(TestResult result) {
            // The first screen links to each check by a name that it can know. Allure would draw one at random.
            result.setUid(AllureResults.pageOf(result.getFullName()));
            if (result.getTestStage() != null) {
                // Allure would embed the description a second time, and never show it.
                result.getTestStage().setDescriptionHtml(null);
            }
            visitor.visitTestResult(result);
        }

        @Override
        public void visitExtra(String name, Object extra) {
            visitor.visitExtra(name, extra);
        }

        @Override
        public void error(String message, Exception cause) {
            visitor.error(message, cause);
        }

        @Override
        public void error(String message) {
            visitor.error(message);
        }
    }

    @Override
    public void readResults(Configuration configuration, ResultsVisitor visitor, Path folder) {
        new Allure2Plugin().readResults(configuration, new Trusting(visitor, attachments), folder);
        visitor.visitExtra("environment", environment(folder));
    }

    /** Allure leaves this file to its reader of an older format, which needs a stack of XML libraries. */
    private static Map<String, String> environment(Path folder) {
        Map<String, String> entries = new LinkedHashMap<>();
        try {
            for (String line : Files.readAllLines(folder.resolve(AllureResults.ENVIRONMENT))) {
                String[] nameAndValue = line.split("=", 2);
                entries.put(nameAndValue[0], nameAndValue[1]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    /** The files that the results attach, by name. */
    Map<String, Path> attachments() {
        return attachments;
    }
}
