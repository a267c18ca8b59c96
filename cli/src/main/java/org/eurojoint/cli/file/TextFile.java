package org.eurojoint.cli.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eurojoint.text.Names;

/** Reads a text file as UTF-8, or as the UTF-16 that it is marked as. */
final class TextFile {
    private static final int MOST_MEGABYTES = 64;

    private TextFile() {}

    static String read(String name) throws UnreadableFile {
        return decode(bytes(name));
    }

    /** Windows programs also save in code pages. The one in which most of the folded {@code names} appear is taken. */
    static String decode(byte[] bytes, Set<String> names, Consumer<String> onGuess) throws UnreadableFile {
        try {
            return decode(bytes);
        } catch (UnreadableFile e) {
            if (!charsetOf(bytes).equals(StandardCharsets.UTF_8) || isDamagedUtf8(bytes)) {
                throw e;
            }
            List<String> accented = names.stream()
                    .filter(one -> one.chars().anyMatch(c -> c > 127))
                    .toList();
            Charset page = Stream.of(
                            hasWholeWordsBeyondAscii(bytes) ? "windows-1251" : "windows-1252",
                            "windows-1252",
                            "windows-1250",
                            "windows-1251",
                            "windows-1253",
                            "windows-1254",
                            "windows-1257")
                    .map(Charset::forName)
                    .max(Comparator.comparingLong(one -> accented.stream()
                            .filter(Names.fold(new String(bytes, one))::contains)
                            .count()))
                    .orElseThrow();
            onGuess.accept(
                    "this is not UTF-8, so it is read as " + page + "; if names come out wrong, save it as UTF-8");
            return new String(bytes, page);
        }
    }

    /** Text in a code page is hardly ever valid UTF-8 by chance. */
    private static boolean isDamagedUtf8(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8)
                        .chars()
                        .filter(c -> c > 127)
                        .map(c -> c == '\uFFFD' ? -1 : 1)
                        .sum()
                > 0;
    }

    /** As Cyrillic has; accents stand alone among plain letters. */
    private static boolean hasWholeWordsBeyondAscii(byte[] bytes) {
        return IntStream.range(1, bytes.length)
                        .filter(i -> bytes[i] < 0)
                        .map(i -> bytes[i - 1] < 0 ? 1 : -1)
                        .sum()
                > 0;
    }

    private static String decode(byte[] bytes) throws UnreadableFile {
        Charset charset = charsetOf(bytes);
        String decoded = new String(bytes, charset);
        if (decoded.indexOf('\uFFFD') >= 0) {
            CharBuffer text = CharBuffer.allocate(bytes.length);
            if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()) {
                int line = 1 + (int) text.flip().chars().filter(c -> c == '\n').count();
                throw new UnreadableFile(line, "this is not " + charset + " text; save the file as UTF-8");
            }
        }
        return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    static byte[] bytes(String name) throws UnreadableFile {
        int most = MOST_MEGABYTES << 20;
        try (InputStream in = Files.newInputStream(Path.of(name))) {
            byte[] bytes = in.readNBytes(most + 1);
            if (bytes.length > most) {
                throw new UnreadableFile(0, "the file is larger than " + MOST_MEGABYTES + " MB");
            }
            return bytes;
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new UnreadableFile(0, "no such file");
        } catch (AccessDeniedException e) {
            throw new UnreadableFile(0, "no permission to read it");
        } catch (IOException e) {
            throw new UnreadableFile(0, "cannot be read: " + e.getMessage());
        }
    }

    /** Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII, character. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = Byte.toUnsignedInt(bytes[0]);
        int second = Byte.toUnsignedInt(bytes[1]);
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
