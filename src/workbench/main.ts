import sampleCars from '../../docs/examples/cars.csv';
import { Reading } from '../analysis/files/reading';
import { acceptFiles } from './open-files';
import { openCars } from './openers';
import { byId, element } from './page';
import { addView, refresh } from './refresh';
import { state } from './state';
import style from './style.css';
import { mountCalibration } from './views/calibration';
import { mountCar } from './views/car';
import { mountFleet } from './views/fleet';
import { mountFormula } from './views/formula';
import { mountLap } from './views/lap';

document.head.append(element('style', {}, style));
for (const mount of [mountFormula, mountFleet, mountCar, mountLap, mountCalibration]) addView(mount());
acceptFiles(byId('files'), byId('open'), byId('load'));
openCars(sampleCars, 'Sample cars', new Reading())();
// The middle of the field says more than the first row does.
state.chosen = state.fleet.at(state.fleet.length / 2 - 1);
state.rival = state.fleet.at(state.fleet.length / 2);
refresh();
