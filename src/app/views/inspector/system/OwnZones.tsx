import type { ReactElement } from 'react';
import { setZone, zonesOf } from '../../../../engine/edit/zoneEdits';
import { ListFooter } from '../../../parts/settings/ListFooter';
import { useSystem } from '../../../state/results';
import { unusedId, useDesign } from '../../../state/stores';
import { editAndMend, tellingRefusal } from '../../../state/stores/editAndMend';
import { usePages } from '../../../ui/usePages';
import { OwnZone } from './OwnZone';

export function OwnZones(): ReactElement {
  const { settings } = useSystem();
  // Faulty zones have no settings; their problems are shown instead.
  const zones = useDesign((design) => design.system.zones);
  const entries = Object.entries((settings.zones && zones) ?? {});
  const { shown, first, pager, turnTo } = usePages(entries, 'zones', 5);

  function add(): void {
    editAndMend((design) => {
      const name = unusedId('future', new Set(zonesOf(design).map(([own]) => own.trim())));
      return setZone(design, name, { base: design.system.timezone });
    });
    turnTo(entries.length);
  }

  return (
    <>
      {entries.length === 0 && (
        <p className="field-hint">
          A zone that follows another until a given time, then changes its rules: summer time for good from 2027, say.
        </p>
      )}
      {shown.map(([name, zone], index) => (
        <OwnZone key={first + index} name={name} zone={zone} />
      ))}
      <ListFooter adds="zone" title="zones" onClick={() => tellingRefusal(add)}>
        {pager}
      </ListFooter>
    </>
  );
}
