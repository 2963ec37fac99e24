package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dk.dma.ais.binary.SixbitException;
import dk.dma.ais.message.AisBinaryMessage;
import dk.dma.ais.message.AisMessage;
import dk.dma.ais.message.AisMessageException;
import dk.dma.ais.message.binary.AreaNotice;
import dk.dma.ais.message.binary.RouteInformation;
import dk.dma.ais.sentence.SentenceException;
import dk.dma.ais.sentence.Vdm;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.testing.Gpsd;
import org.shorecast.testing.Libais;
import tools.jackson.databind.JsonNode;

/** What other projects make of our vectors, in the fields where they are known to be right. */
class OtherDecodersTest {
    private static final String NOTICE = "{'type':'area-notice','notice':35,'start':NOW,'end':'2026-06-15T14:34:00Z',"
            + "'areas':[{'shape':'circle','center':P,'radiusM':500},{'shape':'point','center':P}]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gpsd | met-hydro | imo289 | lon=-4230000 lat=2535000 timestamp=15T12:34Z wgust=22 airtemp=-53 pressure=214 visibility=55 waterlevel=950 cdepth3=9 swelldir=50 watertemp=-12 salinity=351
            gpsd | met-hydro | imo236 | lon=-4230000 wspeed=15 airtemp=547 dewpoint=125 pressure=213 waterlevel=112 watertemp=188 salinity=351
            gpsd | route | imo289 | linkage=7 sender=1 rtype=1 duration=1440 waypoints/1/lon=90750000 waypoints/1/lat=-20100000
            gpsd | tidal-window | imo289 | month=6 day=15 tidals/0/from_min=10 tidals/0/cspeed=25 tidals/1/from_hour=23 tidals/1/to_hour=1
            gpsd | tidal-window | imo236 | tidals/0/lat=25350000 tidals/0/to_min=20 tidals/0/cdir=123
            gpsd | safety-text | imo289 | type=14 text=MINES
            gpsd | clearance-time | imo289 | linkage=7 destination=USBOS lat=2535000
            gpsd | traffic-signal | imo289 | linkage=7 status=2 signal=6 hour=13 minute=5 nextsignal=13
            gpsd | berthing | imo289 | berth_length=250 berth_depth=125 position=2 agent=1 customs=2 tugs=1 regional2=2 berth_lat=2535000
            gpsd | dangerous-cargo | imo289 | unit=2 amount=500 cargos/1/code=2 cargos/1/subtype=1972
            gpsd | dangerous-cargo | imo236 | lastport=NLRTM dangerous=METHANE unid=1972 amount=70 unit=3
            gpsd | fairway-closed | imo236 | reason=DREDGING radius=3 extunit=3
            gpsd | extended-static | imo236 | airdraught=555
            gpsd | vts-targets | imo289 | targets/0/mmsi=366123456 targets/0/lat=2535000 targets/0/course=45
            libais | met-hydro | imo289 | x=-70.5 wind_gust_dir=280 air_temp=-5.3 dew_point=-7.5 water_level=-0.5 swell_period=11 water_temp=-1.2 salinity=35.1 ice=1
            libais | area-notice | imo289 | link_id=7 notice_type=35 sub_areas/0/radius=5000 sub_areas/1/e_dim_m=3000 sub_areas/1/orient_deg=42 sub_areas/2/left_bound_deg=350 sub_areas/4/dists_m/0=1000
            libais | itu-text | imo289 | msg_seq=77
            libais | persons-on-board | imo236 | persons=1234
            libais | extended-static | imo289 | link_id=7 last_port=NLRTM ice_class=8 shaft_power=30000 vhf=2078 gross_tonnage=95000 bunker_oil=2500 persons=23
            libais | ship-weather | imo289 | x=-70.5 humidity=99 wind_dir=270 air_temp=-5.3 wave_period=7 swell_period=11
            libais | ship-weather-wmo | imo289 | x=-70.5 heading=5 humidity=80 swell_period_2=14 ice_devel=12
            """)
    void anotherDecoderReadsTheSameValues(String judge, String type, String edition, String values) {
        Vector vector = Vector.all().stream()
                .filter(v -> v.type().equals(type) && v.edition().equals(edition))
                .findFirst()
                .orElseThrow();
        List<String> sentences =
                Air.sentences(vector.air().send(vector.content()).part().linkedAs(7));

        JsonNode read = (judge.equals("gpsd") ? Gpsd.decode(sentences) : Libais.decode(sentences)).get(0);

        for (String value : values.split(" ")) {
            JsonNode found = read.at("/" + value.split("=")[0]);
            String expected = value.split("=")[1];
            assertThat(
                            found.isNumber()
                                    ? Math.abs(found.doubleValue() - Double.parseDouble(expected)) < 1e-4
                                    : expected.equals(found.asString("")))
                    .as("%s in %s", value, read)
                    .isTrue();
        }
    }

    @Test
    void libaisReadsTheCancellationOfANotice() {
        Part part = Air.BROADCAST.send(NOTICE).part().linkedAs(1023);

        JsonNode read = Libais.decode(Air.sentences(new Part(part.carrier(), part.cancellation())))
                .get(0);

        assertThat(read.get("link_id").intValue()).isEqualTo(1023);
        assertThat(read.get("notice_type").intValue()).isEqualTo(126);
        assertThat(read.get("sub_areas")).hasSize(1);
    }

    @Test
    void aisLibReadsAnAddressedNoticeAndItsCancellation() throws Exception {
        Part part = Air.ADDRESSED.send(NOTICE).part().linkedAs(7);

        var notice = (AreaNotice) aisLib(part);
        var cancellation = (AreaNotice) aisLib(new Part(part.carrier(), part.cancellation()));

        assertThat(List.of(notice.getMsgLinkId(), notice.getNotice(), notice.getStartMin(), notice.getDuration()))
                .containsExactly(7, 35, 34, 120);
        assertThat(notice.getSubAreas().get(0).getRawRadius()).isEqualTo(500);

        assertThat(List.of(
                        cancellation.getMsgLinkId(),
                        cancellation.getNotice(),
                        cancellation.getStartHour(),
                        cancellation.getDuration()))
                .containsExactly(7, 126, 24, 0);
    }

    @Test
    void aisLibReadsTheCancellationOfARoute() throws Exception {
        Part part = Air.BROADCAST
                .send("{'type':'route','routeType':'recommended','waypoints':[P,P]}")
                .part()
                .linkedAs(7);

        var read = (RouteInformation) aisLib(new Part(part.carrier(), part.cancellation()));

        assertThat(List.of(read.getMsgLinkId(), read.getRouteType(), read.getStartMonth(), read.getDuration()))
                .containsExactly(7, 31, 0, 0);
    }

    private static Object aisLib(Part part) throws SentenceException, SixbitException, AisMessageException {
        var vdm = new Vdm();
        for (String sentence : Air.sentences(part)) {
            vdm.parse(sentence);
        }
        return ((AisBinaryMessage) AisMessage.getInstance(vdm)).getApplicationMessage();
    }
}
