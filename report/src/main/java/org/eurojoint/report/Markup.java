package org.eurojoint.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.eurojoint.text.TextTable;

/** Writes HTML and SVG through the JDK's XML writer, which escapes every text and attribute. There is no way around it. */
final class Markup {
    /** Such as {@code M_j,Rd}: one letter, and what follows its underscore. */
    static final Pattern SYMBOL =
            Pattern.compile("(?<![\\p{L}\\p{N}_.'])([ΣΔ]?\\p{L})_((?:[\\p{L}\\p{N}]|,(?=[\\p{L}\\p{N}]))++)(?![_'])");

    private final XMLStreamWriter xml;

    private interface Writing {
        void run() throws XMLStreamException;
    }

    Markup(Writer out) {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }

    /** The attributes come as name, value, name, value, … */
    Markup open(String tag, String... attributes) {
        return write(() -> xml.writeStartElement(tag)).attributes(attributes);
    }

    Markup empty(String tag, String... attributes) {
        return write(() -> xml.writeEmptyElement(tag)).attributes(attributes);
    }

    Markup close() {
        return write(xml::writeEndElement);
    }

    Markup text(String text) {
        return write(() -> xml.writeCharacters(TextTable.printable(text)));
    }

    Markup element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** Our own words, with their symbols typeset. */
    Markup prose(String text) {
        Matcher symbol = SYMBOL.matcher(text);
        int end = 0;
        while (symbol.find()) {
            text(text.substring(end, symbol.start()))
                    .element("i", symbol.group(1))
                    .element("sub", symbol.group(2));
            end = symbol.end();
        }
        return text(text.substring(end));
    }

    Markup newLine() {
        return write(() -> xml.writeCharacters("\n"));
    }

    void flush() {
        newLine().write(xml::flush);
    }

    private Markup attributes(String... attributes) {
        return write(() -> {
            for (int i = 0; i < attributes.length; i += 2) {
                xml.writeAttribute(attributes[i], attributes[i + 1]);
            }
        });
    }

    private Markup write(Writing writing) {
        try {
            writing.run();
            return this;
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }
}
