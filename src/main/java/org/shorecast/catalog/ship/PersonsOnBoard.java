package org.shorecast.catalog.ship;

import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Quantity.unsigned;

import org.shorecast.ais.layout.Quantity;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;

/** Number of persons on board, under each of its three numberings. */
public final class PersonsOnBoard {
    static final Quantity PERSONS = unsigned("persons", "Persons on board, crew included", 13)
            .range(1, 8190)
            .orMore()
            .absent(0);

    public static final MessageType TYPE = MessageType.named(
                    "persons-on-board", "Persons on board", "How many people a ship carries.")
            .with(Trait.FROM_SHIPS)
            .in(Format.of(Edition.IMO289)
                    .addressed(1, 16)
                    .heardLengths(101, 1008)
                    .unverified("The length of the spare rests on one secondary source.")
                    .fields(PERSONS, spare(35)))
            .in(Format.of(Edition.IMO236).alsoIn(Edition.NAV55).broadcast(1, 16).fields(PERSONS, spare(3)))
            .in(Format.of(Edition.M1371_1)
                    .broadcast(1, 40)
                    .addressed(1, 40)
                    .heardLengths(101, 136)
                    .unverified("Read from recorded traffic; the recommendation itself was not seen.")
                    .fields(PERSONS, spare(3)));

    private PersonsOnBoard() {}
}
