package io.github.vqhull.ffm.loader;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** Looks a Linux library over before the dynamic linker does, which kills the process if the file is cut short. */
final class ElfFile {
    private static final int MAGIC = 0x7f454c46;

    // Places in the 64-bit file header and program header, by their names in elf(5).
    private static final int EI_CLASS = 4;
    private static final int EI_DATA = 5;
    private static final int E_MACHINE = 18;
    private static final int E_PHOFF = 32;
    private static final int E_PHENTSIZE = 54;
    private static final int E_PHNUM = 56;
    private static final int P_OFFSET = 8;
    private static final int P_FILESZ = 32;

    private static final int ELFCLASS64 = 2;
    private static final int ELFDATA2LSB = 1;
    private static final int EM_X86_64 = 62;
    private static final int EM_AARCH64 = 183;

    private ElfFile() {}

    /** Returns what is wrong with the file, as the end of a sentence about it. */
    static Optional<String> fault(byte[] bytes, Platform platform) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        try {
            if (file.getInt(0) != MAGIC) {
                return Optional.of("is not a Linux shared library");
            }
            file.order(file.get(EI_DATA) == ELFDATA2LSB ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            if (file.get(EI_CLASS) != ELFCLASS64 || !suits(file.getShort(E_MACHINE), platform)) {
                return Optional.of("was built for another processor than " + platform.arch());
            }
            if (holdsEverySegment(file)) {
                return Optional.empty();
            }
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            // A header lies past the end of the file.
        }
        return Optional.of("is damaged (it is cut short)");
    }

    private static boolean suits(int machine, Platform platform) {
        return switch (platform.arch()) {
            case "x86_64" -> machine == EM_X86_64;
            case "aarch_64" -> machine == EM_AARCH64;
            default -> true; // the dynamic linker will tell
        };
    }

    private static boolean holdsEverySegment(ByteBuffer file) {
        int header = Math.toIntExact(file.getLong(E_PHOFF));
        for (int i = 0; i < file.getChar(E_PHNUM); i++, header += file.getChar(E_PHENTSIZE)) {
            long offset = file.getLong(header + P_OFFSET);
            long size = file.getLong(header + P_FILESZ);
            if (offset < 0 || size < 0 || size > file.limit() - offset) {
                return false;
            }
        }
        return true;
    }
}
