package lehr.eit.imaging.internal.outline;

/** What an object is made of. Most test objects are of plastic or metal, so those two are kinds of their own. */
enum Material {
    INSULATOR,
    RESISTIVE,
    CONDUCTIVE,
    METAL;

    static Material of(boolean conductive, boolean extreme) {
        return conductive ? (extreme ? METAL : CONDUCTIVE) : (extreme ? INSULATOR : RESISTIVE);
    }

    boolean conductive() {
        return this == CONDUCTIVE || this == METAL;
    }

    boolean isExtreme() {
        return this == INSULATOR || this == METAL;
    }
}
