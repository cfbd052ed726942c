package org.equipoise.verification.plot;

/** Named points and how to draw them. Points that are not finite leave a gap, and the legend counts them. */
public final class Series {
    enum Look {
        LINE,
        MARKERS,
        BOTH
    }

    static final int NEXT_COLOUR = -1;
    static final int BLACK = -2;

    final String name;
    final double[] x;
    final double[] y;
    final Look look;
    final int colour;

    private Series(String name, double[] x, double[] y, Look look, int colour) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values and " + y.length + " y values");
        }
        this.name = name;
        this.x = x;
        this.y = y;
        this.look = look;
        this.colour = colour;
    }

    /** A series with an empty name stays out of the legend. */
    public static Series line(String name, double[] x, double[] y) {
        return new Series(name, x.clone(), y.clone(), Look.LINE, NEXT_COLOUR);
    }

    public static Series markers(String name, double[] x, double[] y) {
        return new Series(name, x.clone(), y.clone(), Look.MARKERS, NEXT_COLOUR);
    }

    public static Series lineWithMarkers(String name, double[] x, double[] y) {
        return new Series(name, x.clone(), y.clone(), Look.BOTH, NEXT_COLOUR);
    }

    /** Takes the palette's colour {@code index}, from 0, so that related series can share one. */
    public Series coloured(int index) {
        return new Series(name, x, y, look, Math.max(0, index));
    }

    /** Dashed and black, for an exact solution or initial data. */
    public Series asReference() {
        return new Series(name, x, y, look, BLACK);
    }
}
