import './shell.css';
import { useEffect, type ReactElement } from 'react';
import { FileDrop } from '../files/FileDrop';
import { SlowWork } from '../preview/SlowWork';
import { nameOf, useDesign, useDesignStore } from '../store';
import { clearToasts, Toaster, usePhone } from '../ui';
import { Banners } from './Banners';
import { Contained } from './Contained';
import { Dialogs } from './Dialogs';
import { DesktopLayout, PhoneLayout } from './layouts';
import { TopBar } from './TopBar';
import { useShortcuts } from './useShortcuts';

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
    <div className="app">
      <Contained name="page">
        <PageTitle />
        <TopBar />
        <Banners />
        {phone ? <PhoneLayout /> : <DesktopLayout />}
        <Dialogs />
        <SlowWork />
        <FileDrop />
      </Contained>
      <Toaster />
    </div>
  );
}
