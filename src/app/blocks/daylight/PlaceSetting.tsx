import { useState, type ReactElement } from 'react';
import { attempt } from '../../../engine/support/attempt';
import type { Coordinates } from '../../../engine/time/sun';
import { CITIES, cityAt, cityOfZone, type City } from '../../../engine/time/zoneCities';
import { foldPlace } from '../../../engine/time/zonePlaces';
import { coordinatesInWords } from '../../../engine/words/daylight';
import { parseAngle, parseCoordinates } from '../../../formats/text/coordinateText';
import { TypedInput } from '../../parts/fields/TypedInput';
import { bind, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { useSystem } from '../../state/results';
import { Field, messageOf } from '../../ui';
import { Combobox, type Choice } from '../../ui/Combobox';

const MOST_FOUND = 40;
const NO_CITY =
  'Only the cities that zones are named after are listed. Type or paste coordinates, such as 59.91, 10.75.';

function choiceOf(place: Coordinates & Partial<City>): Choice<Coordinates> {
  const words = coordinatesInWords(place);
  return place.name ? { value: place, label: place.name, aside: words } : { value: place, label: words };
}

function placesLike(typed: string): (Coordinates & Partial<City>)[] {
  const written = attempt(() => parseCoordinates(typed));
  if (written) return [written];
  const query = foldPlace(typed);
  const rank = ({ name }: City): number => foldPlace(name).indexOf(query);
  const found = [...CITIES.values()].filter((city) => rank(city) >= 0);
  return found.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name)).slice(0, MOST_FOUND);
}

function whyNothing(typed: string): string {
  try {
    if (/\d/.test(typed)) parseCoordinates(typed);
    return NO_CITY;
  } catch (error) {
    return messageOf(error);
  }
}

/** `place` is undefined while the block is faulty. */
export function PlaceSetting({ place }: { place: Coordinates | undefined }): ReactElement {
  const form = useForm();
  const { clock, span } = useSystem();
  const [query, setQuery] = useState<string>();
  const [error, setError] = useState<string>();

  function retype(text: string | undefined): void {
    setQuery(text);
    setError(undefined);
  }

  function pick({ latitude, longitude }: Coordinates): void {
    form.set({ latitude, longitude });
    retype(undefined);
  }

  function leave(typed: string): void {
    if (typed.trim() === '') return retype(undefined);
    const found = placesLike(typed);
    if (found.length === 1) pick(found[0]);
    else setError(found.length > 0 ? 'Several cities match. Pick one from the list.' : whyNothing(typed));
  }

  return (
    <>
      <Field label="Place" error={error}>
        <Combobox
          placeholder="City, or coordinates from a map"
          text={(place && cityAt(place)?.name) ?? ''}
          query={query}
          onQuery={retype}
          search={(typed) => (typed.trim() ? placesLike(typed) : [cityOfZone(clock, span.from)]).map(choiceOf)}
          nothing={whyNothing}
          onPick={pick}
          onLeave={leave}
        />
      </Field>
      <div className="pair">
        <Setting label="Latitude, ° north" keys={['latitude']}>
          <TypedInput {...bind(form, 'latitude')} parse={(text) => parseAngle(text, 'latitude')} />
        </Setting>
        <Setting label="Longitude, ° east" keys={['longitude']}>
          <TypedInput {...bind(form, 'longitude')} parse={(text) => parseAngle(text, 'longitude')} />
        </Setting>
      </div>
    </>
  );
}
