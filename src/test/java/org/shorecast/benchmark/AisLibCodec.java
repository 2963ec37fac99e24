package org.shorecast.benchmark;

import dk.dma.ais.binary.SixbitException;
import dk.dma.ais.message.AisBinaryMessage;
import dk.dma.ais.message.AisMessage;
import dk.dma.ais.message.AisMessage8;
import dk.dma.ais.message.AisMessageException;
import dk.dma.ais.message.binary.AisApplicationMessage;
import dk.dma.ais.sentence.SentenceException;
import dk.dma.ais.sentence.Vdm;
import java.util.List;

/** AisLib's side of the comparison. Its messages hold raw codes, and it checks none of them. */
final class AisLibCodec {
    private AisLibCodec() {}

    static String[] encode(AisApplicationMessage content) throws SixbitException {
        var message = new AisMessage8();
        message.setUserId(Samples.MMSI);
        message.setAppMessage(content);
        return Vdm.createSentences(message, 1);
    }

    static AisApplicationMessage decode(List<String> sentences)
            throws SentenceException, AisMessageException, SixbitException {
        return ((AisBinaryMessage) decodeReport(sentences)).getApplicationMessage();
    }

    static AisMessage decodeReport(List<String> sentences)
            throws SentenceException, AisMessageException, SixbitException {
        var vdm = new Vdm();
        for (String sentence : sentences) {
            vdm.parse(sentence);
        }
        return AisMessage.getInstance(vdm);
    }
}
