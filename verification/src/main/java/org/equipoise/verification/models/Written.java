package org.equipoise.verification.models;

import org.equipoise.verification.io.BadInputException;

/**
 * A formula or a name as a user wrote it.
 *
 * @param place the file and the line
 * @param key what the text is for, such as {@code flux} or {@code let.c}
 */
public record Written(String text, String place, String key) {
    BadInputException error(String problem) {
        return new BadInputException(place + ": " + key + ": " + problem);
    }
}
