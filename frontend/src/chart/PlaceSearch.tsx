import { Select, type SelectProps } from '@mantine/core';
import { useMemo, useState } from 'react';
import { useChartOverlays } from '../api/queries';
import { hasEveryWord } from '../form/words';
import { usePlaces, type Place } from './places';

const MOST_SHOWN = 50;

/** Finds a shape of the overlays by its name. It is not there while there are none. */
export function PlaceSearch({
  onPick,
  ...rest
}: Pick<SelectProps, 'label' | 'aria-label' | 'className'> & { onPick: (place: Place) => void }) {
  const places = usePlaces(useChartOverlays().data ?? []);
  const [search, setSearch] = useState('');
  const found = useMemo(
    () =>
      places
        .map(({ key, name, overlay }) => ({ value: key, label: `${name} (${overlay})` }))
        .filter(({ label }) => hasEveryWord(label, search))
        .sort((a, b) => (search ? a.label.length - b.label.length : 0))
        .slice(0, MOST_SHOWN),
    [places, search],
  );
  if (places.length === 0) return null;
  return (
    <Select
      {...rest}
      placeholder="Find a berth, fairway or anchorage"
      searchable
      selectFirstOptionOnChange
      searchValue={search}
      onSearchChange={setSearch}
      data={found}
      filter={({ options }) => options}
      value={null}
      onChange={(key) => places.filter((place) => place.key === key).forEach(onPick)}
      onDropdownClose={() => setSearch('')}
      nothingFoundMessage="Nothing by that name"
    />
  );
}
