package lehr.eit.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The sections of Gmsh's format 4.1, as text or binary, and those of binary 2.2. All list their numbers in blocks. */
final class GmshBlocks {
    private final GmshLines in;
    private final GmshModel model;
    /** The physical groups of each entity, by its dimension and tag. */
    private final Map<List<Integer>, List<Integer>> groups = new HashMap<>();

    GmshBlocks(GmshLines in, GmshModel model) {
        this.in = in;
        this.model = model;
    }

    void readEntities() {
        int[] counts = IntStream.range(0, 4)
                .map(dimension -> size("entities", GmshReader.MOST_LISTED_NODES))
                .toArray();
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                int tag = in.nextTag();
                skipReals(dimension == 0 ? 3 : 6);
                List<Integer> own = tags().stream().map(Math::abs).distinct().toList();
                in.within(own.size(), "physical groups of one entity", GmshGroups.MOST_GROUPS);
                groups.put(List.of(dimension, tag), own);
                if (dimension > 0) {
                    tags();
                }
            }
        }
        in.end("Entities");
    }

    void readNodes() {
        int blocks = size("blocks", GmshReader.MOST_LISTED_ELEMENTS);
        int left = header("nodes", GmshReader.MOST_LISTED_NODES);
        for (int block = 0; block < blocks; block++) {
            int dimension = in.nextTag();
            in.nextTag();
            int parameters = in.nextTag() == 0 ? 0 : Math.min(3, dimension);
            long[] numbers = LongStream.generate(in::nextSize)
                    .limit(size("more nodes in a block", left))
                    .toArray();
            left -= numbers.length;
            for (long number : numbers) {
                model.node(number, in.nextReal(), in.nextReal(), in.nextReal());
                skipReals(parameters);
            }
        }
        in.end("Nodes");
    }

    void readElements() {
        int blocks = size("blocks", GmshReader.MOST_LISTED_ELEMENTS);
        int left = header("elements", GmshReader.MOST_LISTED_ELEMENTS);
        for (int block = 0; block < blocks; block++) {
            int dimension = in.nextTag();
            List<Integer> own = groups.getOrDefault(List.of(dimension, in.nextTag()), List.of());
            GmshShape.Type type = GmshShape.type(in.nextTag(), in);
            int count = size("more elements in a block", left);
            left -= count;
            for (int i = 0; i < count; i++) {
                long number = in.nextSize();
                List<Long> nodes = LongStream.generate(in::nextSize)
                        .limit(type.nodes())
                        .boxed()
                        .toList();
                model.cell(number, type.shape(), own, nodes);
            }
        }
        in.end("Elements");
    }

    void readOldBinaryNodes() {
        for (int left = in.count("nodes", GmshReader.MOST_LISTED_NODES); left > 0; left--) {
            model.node(in.nextTag(), in.nextReal(), in.nextReal(), in.nextReal());
        }
        in.end("Nodes");
    }

    void readOldBinaryElements() {
        int left = in.count("elements", GmshReader.MOST_LISTED_ELEMENTS);
        while (left > 0) {
            GmshShape.Type type = GmshShape.type(in.nextTag(), in);
            int count = in.within(in.nextTag(), "more elements in a block", left);
            int tagCount = in.within(in.nextTag(), "tags", GmshReader.MOST_LISTED_NODES);
            left -= count;
            for (int i = 0; i < count; i++) {
                int number = in.nextTag();
                int[] tags = IntStream.generate(in::nextTag).limit(tagCount).toArray();
                model.cell(
                        number,
                        type.shape(),
                        List.of(tagCount == 0 ? 0 : tags[0]),
                        LongStream.generate(in::nextTag)
                                .limit(type.nodes())
                                .boxed()
                                .toList());
            }
        }
        in.end("Elements");
    }

    /** The count, and then the least and the greatest number, which are not needed. */
    private int header(String things, int limit) {
        int count = size(things, limit);
        in.nextSize();
        in.nextSize();
        return count;
    }

    private List<Integer> tags() {
        return IntStream.generate(in::nextTag)
                .limit(size("tags", GmshReader.MOST_LISTED_NODES))
                .boxed()
                .toList();
    }

    private void skipReals(int count) {
        IntStream.range(0, count).forEach(i -> in.nextReal());
    }

    private int size(String things, int limit) {
        return in.within(in.nextSize(), things, limit);
    }
}
