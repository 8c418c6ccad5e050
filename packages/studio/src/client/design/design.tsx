import { Entries } from '../ui/entries.js';
import { Tabs } from '../ui/tabs.js';
import { openListing } from './actions.js';
import { DesignStage } from './design-stage.js';
import { Exports } from './exports.js';
import { MeasureFigures } from './measures.js';
import { BreedPanel } from './panels/breed.js';
import { CollagePanel } from './panels/collage.js';
import { MapsPanel } from './panels/maps.js';
import { PresetsPanel } from './panels/presets.js';
import { SavedPanel } from './panels/saved.js';
import { StylePanel } from './panels/style.js';
import { collection, PANELS, panel, system } from './state.js';
import { Title } from './title.js';

const BODIES = {
  maps: MapsPanel,
  style: StylePanel,
  saved: SavedPanel,
  presets: PresetsPanel,
  breed: BreedPanel,
  collage: CollagePanel,
};

export function Design() {
  const Body = BODIES[panel.value];
  return (
    <>
      <DesignStage />
      <aside class="sidebar" aria-label="Design">
        <header>
          <Title />
          {collection.value && <Entries {...collection.value} subject={system.value} onPick={openListing} />}
          <MeasureFigures />
        </header>
        <Tabs label="Tools" names={PANELS} current={panel} />
        <div key={panel.value} class="panel" role="tabpanel" aria-label={panel.value}>
          <Body />
        </div>
        <Exports />
      </aside>
    </>
  );
}
