package org.equipoise.verification.cli;

import java.util.Optional;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.shards.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code [--shard I/N] [--dry-run]}, for the commands whose work can be split. */
final class ShardOption {
    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Converter.class,
            description = "Do only share I of N, counted from 1, for 'equipoise merge' to join.")
    private @Nullable Shard shard;

    @Option(names = "--dry-run", description = "Check the arguments and the cases, and run and write nothing.")
    private boolean dryRun;

    static final class Converter implements ITypeConverter<Shard> {
        @Override
        public Shard convert(String text) {
            try {
                return Shard.parse(text);
            } catch (BadInputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    boolean isDryRun() {
        return dryRun;
    }

    Optional<Shard> value() {
        return Optional.ofNullable(shard);
    }
}
