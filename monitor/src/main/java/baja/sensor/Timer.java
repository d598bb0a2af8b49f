package baja.sensor;

import java.util.concurrent.locks.LockSupport;

/** A monotonic clock that can be waited on. */
interface Timer {
  Timer SYSTEM =
      new Timer() {
        @Override
        public double nowS() {
          return System.nanoTime() / 1e9;
        }

        @Override
        public void sleepUntil(double timeS) {
          LockSupport.parkNanos((long) ((timeS - nowS()) * 1e9));
        }
      };

  double nowS();

  void sleepUntil(double timeS);
}
