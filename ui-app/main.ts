import { APP_PING_EVENT } from '../src/protocol/selftest';
import { APP_NAME, TO_APP_EVENT, type AppState } from '../src/protocol/to-app';
import { callText, GAME_EXTENSION } from '../src/protocol/vehicle-link';
import { mountApp, type CallGame } from './app';

const callGame: CallGame = (name, ...values) => {
  bngApi.engineLua(callText(GAME_EXTENSION, name, values, (value) => bngApi.serializeToLua(value)));
};

// The game hosts every app as an AngularJS directive. Nothing else here knows of it.
angular.module('beamng.apps').directive(APP_NAME, [
  () => ({
    template: '<div></div>',
    replace: true,
    restrict: 'EA',
    link(scope, element) {
      const app = mountApp(element[0], callGame);
      scope.$on(TO_APP_EVENT, (_, sections) => app.update(sections as Partial<AppState>));
      scope.$on(APP_PING_EVENT, (_, run) =>
        callGame('takeAppAnswer', Number(run), element[0].clientWidth, element[0].clientHeight, navigator.userAgent),
      );
      scope.$on('$destroy', () => app.destroy());
      callGame('sendAppState');
    },
  }),
]);
