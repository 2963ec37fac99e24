package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shorecast.ais.Envelope;
import org.shorecast.catalog.type.MessageType;

class VectorsTest {
    @ParameterizedTest
    @MethodSource("org.shorecast.catalog.Vector#all")
    void aContentGivesTheBitsWorkedOutFromTheStandardAndComesBackFromThem(Vector vector) {
        Air.Sent sent = vector.air().send(vector.content());

        assertThat(vector.bits()).hasSize(vector.length());
        assertThat(sent.compiled().parts()).hasSize(1);
        assertThat(sent.part().carrier().messageId()).isEqualTo(vector.messageId());
        assertThat(Vector.digits(sent.part().payload())).isEqualTo(vector.bits());
        Air.assertSame(sent.received(), vector.content());
        if (!vector.type().equals("raw")) {
            Decoded heard = Catalog.decode(Air.padded(sent.part()), Air.NOW, vector.edition())
                    .orElseThrow();
            assertThat(heard.content()).isEqualTo(sent.received());
            assertThat(heard.oddities()).isEmpty();
        }
    }

    @Test
    void everyLayoutHasAVector() {
        Set<String> covered =
                Vector.all().stream().map(v -> v.type() + " " + v.edition()).collect(Collectors.toSet());
        for (MessageType type : Catalog.TYPES) {
            type.formats()
                    .forEach(format -> assertThat(covered)
                            .contains(type.name() + " " + format.edition().id()));
        }
    }

    /** These sentences were put together from the tables before the codec was written. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            imo289 | met-hydro | !AIVDM,1,1,,A,802MN7h0GuvrB1=G;5s8QqJ7ASqM3eFdnr<L62l86AOvlO5ip87Uga?leP00,0*4A | 'airPressureHpa':1013,'visibilityOverRange':true,'visibilityNm':5.5,'waterLevelM':1.23,'waterTemperatureC':-1.2
            imo289 | area-notice | !AIVDM,1,1,,A,802MN7h0EP7AduT@0?0MvrB1=G;42q0000,4*21 | 'notice':35,'end':'2026-06-15T14:34:00Z','areas':[{'shape':'circle','center':P,'radiusM':1850,'stepM':10}]
            imo289 | area-notice | !AIVDM,1,1,,A,602MN7luCI8005L1lK?I403h7OfTPCEji0f@000,2*70 | 'notice':35,'start':NOW
            imo289 | environmental | !AIVDM,1,1,,A,802MN7h0FSNj8BwpEF`3T?I4N000,0*04 | 'type':'environmental'
            imo289 | route | !AIVDM,1,1,,A,802MN7h0Fh78VNj807PFgDK@62ko3Gep031o>P0,2*42 | 'routeType':'recommended','waypoints':[P,{'lat':42.35,'lon':-70.4}]
            imo289 | text | !AIVDM,1,1,,A,802MN7h0G@7;55@P?ED0,0*65 | 'text':'KEEP OUT'
            imo236 | met-hydro | !AIVDM,1,1,,A,802MN7h0BjJfF=vrB3nA3jl>S28r0veE=kQ1Pe21TGwwwiLN21qKr@g;H00,2*01 | 'airTemperatureC':-5.3,'airPressureHpa':1013,'waterLevelM':1.2
            imo236 | tidal-window | !AIVDM,2,1,1,A,602MN7luCI8004qWV2ko3Gb=`358D?IThFNpJuAe0Ha2Qs<V2ko3Gb=`358D,0*31 !AIVDM,2,2,1,A,?IT,2*37 | 'type':'tidal-window'
            nav55 | area-notice | !AIVDM,1,1,,A,802MN7h0EP7AduT@0?0MN`nP<5Wf0G80000,2*01 | 'areas':[{'shape':'circle','center':P,'radiusM':1850,'stepM':10}]
            seaway | seaway-water-level | !AIVDM,1,1,,A,802MN7i?0@=WdRD5CDi00osa84mLd00P@00,2*6B | 'reports':[{'observedAt':NOW,'stationId':'TEST1','position':P,'waterLevelM':0.32,'datum':'igld-85'}]
            uscg | area-notice | !AIVDM,1,1,,A,802MN7iKmP@7AduT@0?03cm6l1PduhPG8000,0*5B | 'version':1,'notice':35
            """)
    void aReferenceSentenceIsUnderstoodAndReproduced(String edition, String type, String sentences, String values) {
        List<String> lines = List.of(sentences.split(" "));
        Envelope message = Air.heard(lines).get(0);

        Decoded heard = Catalog.decode(message, Air.NOW).orElseThrow();
        Part again = new Air(edition, message.carrier().addressed(), 3, Air.NOW)
                .send(heard.content())
                .part();

        assertThat(heard.edition()).isEqualTo(edition);
        assertThat(heard.type()).isEqualTo(type);
        Air.json("{" + values + "}")
                .forEachEntry(
                        (name, value) -> assertThat(heard.content().get(name)).isEqualTo(value));
        assertThat(Air.sentences(Resending.linked(again, heard))).isEqualTo(lines);
    }
}
