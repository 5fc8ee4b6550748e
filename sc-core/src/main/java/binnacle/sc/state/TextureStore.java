package binnacle.sc.state;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.SceneQueue;

/** All texture objects and their memory. It sees to it that no texel changes while a draw still needs it. */
// [impl->req~client-memory~1]
final class TextureStore {
    static final int FAILED = -1;

    /** Memory begins with one white texel, which stands in for a palette that is not defined. */
    static final int RESERVED_WORDS = WordHeap.HEADER + 1;

    static final int WHITE_ORIGIN = WordHeap.HEADER;

    /** Holds nothing but the shared palette. */
    final Texture shared;

    final WordHeap heap;
    private final Errors errors;
    private final SceneQueue queue;
    private final NameTable names;
    private final Texture[] textures;
    private long revisions;

    TextureStore(Errors errors, SceneQueue queue, int[] memory, int capacity) {
        this.errors = errors;
        this.queue = queue;
        shared = new Texture(capacity);
        names = new NameTable(capacity);
        textures = new Texture[capacity];
        heap = new WordHeap(memory, (capacity + 1) * Texture.BLOCKS);
        memory[heap.allocate(shared.handle(0), 1)] = -1;
        for (int number = 0; number < capacity; number++) {
            textures[number] = new Texture(number);
        }
        names.findOrAdd(0);
    }

    Texture defaultTexture() {
        return textures[0];
    }

    /** The texture of that name, which is made if it is new; the fallback if there is no room. */
    Texture named(int name, Texture fallback) {
        int number = names.findOrAdd(name);
        if (number == NameTable.NONE) {
            errors.outOfMemory("there are too many textures");
            return fallback;
        }
        textures[number].name = name;
        return textures[number];
    }

    void generate(int count, ClientData output) {
        if (errors.checkSize(count, 0)
                && errors.checkOutput(output, 4L * count)
                && (count <= names.room() || errors.outOfMemory("there are too many textures"))) {
            int name = 0;
            for (int i = 0; i < count; i++) {
                name = names.firstUnused(name + 1, 1);
                names.findOrAdd(name);
                output.putWord(i, name);
            }
        }
    }

    /** Returns where one of a texture's blocks lies, made this long and ready to be written; or {@link #FAILED}. */
    int define(Texture texture, int block, int words) {
        int handle = texture.handle(block);
        if (!heap.fits(handle, words)) {
            errors.outOfMemory("texture memory is full: see GlConfig.textureBytes");
            return FAILED;
        }
        if (!heap.holds(handle) || heap.size(handle) != words) {
            if (heap.mustMove(words)) {
                queue.drain();
            }
            heap.allocate(handle, words);
        }
        return edit(texture, block);
    }

    /** Returns where one of a texture's blocks lies, ready to be written. */
    int edit(Texture texture, int block) {
        if (queue.isPending(texture.lastScene)) {
            queue.drain();
        }
        texture.revision = ++revisions;
        return heap.origin(texture.handle(block));
    }
}
