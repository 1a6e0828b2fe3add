import { useKeeping } from '../../state/keeping/autosave';
import { listDesigns } from '../../state/keeping/library';

export function useListing(): ReturnType<typeof listDesigns> {
  return listDesigns(useKeeping());
}
