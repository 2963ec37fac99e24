import { useMap } from '../chart/context';
import { PlaceSearch } from '../chart/PlaceSearch';
import { bringIntoView } from '../chart/view';
import { shapesOf } from '../geo/figures';

export function FindPlace() {
  const map = useMap();
  return (
    <PlaceSearch
      aria-label="Find a place"
      className="chart-search not-printed"
      onPick={({ areas }) => bringIntoView(map, shapesOf({ areas }), true)}
    />
  );
}
