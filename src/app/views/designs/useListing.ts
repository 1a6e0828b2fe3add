import { useEffect, useState } from 'react';
import { useKeeping } from '../../state/keeping/autosave';
import { listDesigns } from '../../state/keeping/library';

/** The stored designs, kept current. It reads all of them, so it belongs in what is mounted only while open. */
export function useListing(): ReturnType<typeof listDesigns> {
  const [listing, setListing] = useState(listDesigns);
  useEffect(() => useKeeping.subscribe(() => setListing(listDesigns())), []);
  return listing;
}
