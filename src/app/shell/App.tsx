import { useEffect, type ReactElement } from 'react';
import { nameOf, useDesign, useDesignStore } from '../state/stores';
import { clearToasts, Toaster, usePhone } from '../ui';
import { FocusName } from '../ui/FocusName';
import { Banners } from './Banners';
import { Contained } from './Contained';
import { Dialogs } from './Dialogs';
import { FileDrop } from './FileDrop';
import { DesktopLayout, PhoneLayout } from './layouts';
import { SlowWork } from './SlowWork';
import { TopBar } from './TopBar';
import { useShortcuts } from './useShortcuts';
import styles from './shell.module.css';
import { ScopeMenu } from '../parts/occurrence/ScopeMenu';

function PageTitle(): null {
  const name = useDesign(nameOf);
  useEffect(() => {
    document.title = `${name} · Schedule Designer`;
  }, [name]);
  return null;
}

export function App(): ReactElement {
  const phone = usePhone();
  useShortcuts();
  useEffect(() => useDesignStore.subscribe(clearToasts), []);
  return (
    <div className={styles.app}>
      <Contained name="page">
        <PageTitle />
        <TopBar />
        <Banners />
        {phone ? <PhoneLayout /> : <DesktopLayout />}
        <Dialogs />
        <ScopeMenu />
        <SlowWork />
        <FileDrop />
      </Contained>
      <Toaster />
      <FocusName />
    </div>
  );
}
