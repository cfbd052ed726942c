package org.equipoise.verification.plot;

/** A labelled grey line to judge the data by. An end that is NaN reaches the frame. */
public record Guide(String label, double fromX, double fromY, double toX, double toY) {
    public static Guide horizontal(double y, String label) {
        return new Guide(label, Double.NaN, y, Double.NaN, y);
    }

    public static Guide vertical(double x, String label) {
        return new Guide(label, x, Double.NaN, x, Double.NaN);
    }
}
