package org.shorecast.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

class FewPropertiesTest {
    @Test
    void anObjectBehavesAsJacksonsOwnWhateverIsDoneToIt() {
        var random = new Random(12);
        for (int round = 0; round < 400; round++) {
            ObjectNode ours = FewProperties.object(random.nextInt(4));
            ObjectNode theirs = JsonNodeFactory.instance.objectNode();
            int names = 2 + random.nextInt(14);
            for (int step = 0; step < 60; step++) {
                String name = "n" + random.nextInt(names);
                int value = random.nextInt(5);
                int action = random.nextInt(10);
                change(ours, action, name, value);
                change(theirs, action, name, value);
                assertThat(ours.toString()).isEqualTo(theirs.toString());
                assertThat(ours.get(name)).isEqualTo(theirs.get(name));
                assertThat(ours.equals(theirs) && theirs.equals(ours)).isTrue();
                assertThat(ours.hashCode()).isEqualTo(theirs.hashCode());
            }
        }
    }

    private static void change(ObjectNode object, int action, String name, int value) {
        switch (action) {
            case 0 -> object.remove(name);
            case 1 -> object.removeIf(IntNode.valueOf(value)::equals);
            case 2 -> object.properties().forEach(property -> property.setValue(IntNode.valueOf(value)));
            case 3 -> object.putIfAbsent(name, IntNode.valueOf(value));
            default -> object.put(name, value);
        }
    }
}
