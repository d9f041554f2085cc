package org.uctp.dsl.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.RandomTexts;
import org.uctp.dsl.UctpStandaloneSetup;
import org.uctp.dsl.uctp.CourseDeclaration;
import org.uctp.dsl.uctp.Model;
import org.uctp.dsl.uctp.RoomDeclaration;

class PositionalParserTest {
    @Test
    void makesStudentsAsTheGeneratedParserDoes() {
        PositionalParser parser =
                new UctpStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(PositionalParser.class);
        String sound = """
                student "s 1" takes A, B /* both */ takes C
                course A meets 2 times student 007 course B
                student e\u0301
                  takes A // one
                room R seats 3 unavailable Mon 1 student student takes takes
                """;
        for (int seed = 0; seed < 1000; seed++) {
            String text = seed == 0 ? sound : new RandomTexts(seed).mutate(sound);
            EObject generated = parser.parse(new StringReader(text)).getRootASTElement();
            assertTrue(EcoreUtil.equals(generated, parser.parse(parser.read(text))), "seed " + seed + ":\n" + text);
        }
    }

    @Test
    void aSoundTextAlsoLoadsAsAPlainXtextResource() throws IOException {
        Resource resource = new UctpStandaloneSetup()
                .createInjectorAndDoEMFRegistration()
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("p.uctp"));
        String text = "course 007 in \"B1.04\", break room B1.04 seats 3 room break seats 4";
        resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));

        CourseDeclaration course = (CourseDeclaration)
                ((Model) resource.getContents().get(0)).getDeclarations().get(0);
        assertEquals("007", course.getName());
        assertEquals(
                List.of("B1.04", "break"),
                course.getRooms().stream().map(RoomDeclaration::getName).toList());
        assertEquals(List.of(), resource.getErrors());
    }
}
