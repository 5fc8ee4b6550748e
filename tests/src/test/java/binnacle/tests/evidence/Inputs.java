package binnacle.tests.evidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The files that the tools left in a checkout. One that is older than the last change of the sources is no evidence. */
record Inputs(Path root, FileTime lastChange) {
    boolean isFresh(String path) throws IOException {
        Path file = root.resolve(path);
        return Files.exists(file) && Files.getLastModifiedTime(file).compareTo(lastChange) >= 0;
    }

    List<String> lines(String path) throws IOException {
        return Files.readAllLines(fresh(path));
    }

    /** The elements of one name in an XML file. */
    List<Element> elements(String path, String name) throws IOException {
        try {
            return within(
                    DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(fresh(path).toFile())
                            .getDocumentElement(),
                    name);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(path + " is damaged: " + e.getMessage(), e);
        }
    }

    static List<Element> within(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    /** The text of the first element of that name within another, or nothing. */
    static String text(Element parent, String name) {
        List<Element> found = within(parent, name);
        return found.isEmpty() ? "" : found.getFirst().getTextContent();
    }

    private Path fresh(String path) throws IOException {
        if (!isFresh(path)) {
            throw new IOException(path + " is missing, or older than the sources");
        }
        return root.resolve(path);
    }
}
