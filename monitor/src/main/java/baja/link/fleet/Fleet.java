package baja.link.fleet;

import baja.car.Car;
import baja.link.live.CarView;
import baja.link.live.LiveState;
import baja.link.live.Status;
import baja.link.mqtt.Topic;
import baja.link.mqtt.Wire;
import baja.link.mqtt.Worker;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Every car that the pit has heard, by either path. Any thread may call it. */
public final class Fleet {
  private static final int MAX_CARS = 64;

  private final Map<String, CarView> views = new ConcurrentHashMap<>();
  private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
  private final CarFiles files = new CarFiles();

  public CarFiles files() {
    return files;
  }

  public List<String> names() {
    return views.values().stream()
        .flatMap(view -> view.status().stream())
        .map(Status::car)
        .sorted()
        .toList();
  }

  public Optional<LiveState> state(String name) {
    return named(name)
        .flatMap(view -> view.state(file -> files.get(file).map(Car::drivetrain), Worker.nowS()));
  }

  public Optional<Car> car(String name) {
    return named(name).flatMap(CarView::status).flatMap(status -> files.get(status.carFile()));
  }

  public void listen(Consumer<String> carChanged) {
    listeners.add(carChanged);
  }

  CarView view(String carId) {
    Wire.require(views.size() < MAX_CARS || views.containsKey(carId), "there are too many cars");
    return views.computeIfAbsent(carId, unused -> new CarView());
  }

  void changed(String carId) {
    view(carId)
        .status()
        .ifPresent(status -> listeners.forEach(listener -> listener.accept(status.car())));
  }

  private Optional<CarView> named(String name) {
    return Optional.ofNullable(views.get(Topic.carId(name)));
  }
}
