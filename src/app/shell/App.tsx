import './shell.css';
import type { ReactElement } from 'react';
import { SlowWork } from '../preview/SlowWork';
import { Toaster, usePhone } from '../ui';
import { Contained } from './Contained';
import { Dialogs } from './Dialogs';
import { DesktopLayout, PhoneLayout } from './layouts';
import { TopBar } from './TopBar';
import { useShortcuts } from './useShortcuts';

export function App(): ReactElement {
  const phone = usePhone();
  useShortcuts();
  return (
    <div className="app">
      <Contained name="page">
        <TopBar />
        {phone ? <PhoneLayout /> : <DesktopLayout />}
        <Dialogs />
        <SlowWork />
      </Contained>
      <Toaster />
    </div>
  );
}
