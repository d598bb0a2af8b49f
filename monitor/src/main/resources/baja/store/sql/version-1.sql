-- A journal is the record that one file keeps of one car. The pit's file holds copies of them.
CREATE TABLE journals (
  journal INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  car TEXT NOT NULL,
  is_copy INTEGER NOT NULL,
  head INTEGER NOT NULL, -- the highest seq held
  turn INTEGER NOT NULL -- highest for the journal written last
);

CREATE TABLE waiting_commands (
  number INTEGER PRIMARY KEY,
  car TEXT NOT NULL,
  id TEXT NOT NULL UNIQUE,
  command TEXT NOT NULL
);

-- Every table below is journalled: a row gets the next seq whenever it is written.

-- Each time a writer opens the file, seq jumps ahead from previous_seq to first_seq.
CREATE TABLE openings (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  first_seq INTEGER NOT NULL,
  previous_seq INTEGER NOT NULL,
  PRIMARY KEY (journal, first_seq)
);

CREATE TABLE erasures (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  from_table TEXT NOT NULL,
  PRIMARY KEY (journal, run, from_table)
);

-- The one with the highest seq is the car as it is now.
CREATE TABLE car_files (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  sha256 TEXT NOT NULL,
  positions JSON TEXT NOT NULL,
  yaml TEXT NOT NULL,
  PRIMARY KEY (journal, sha256)
);

CREATE TABLE run_starts (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  event TEXT NOT NULL,
  continues_run INTEGER NOT NULL, -- whose rainflow residue it began with, or 0
  log_name TEXT NOT NULL, -- empty for a run recorded on the car
  log_fingerprint TEXT NOT NULL,
  imported_unix_ms INTEGER,
  channels JSON TEXT NOT NULL,
  car_file TEXT NOT NULL, -- what its damage is counted against
  first_car_file TEXT NOT NULL, -- what it was recorded with
  PRIMARY KEY (journal, run)
);

CREATE TABLE run_states (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  duration_s REAL NOT NULL,
  finished INTEGER NOT NULL,
  dropped_samples INTEGER NOT NULL,
  totals JSON TEXT NOT NULL,
  source_warnings JSON TEXT NOT NULL,
  warnings JSON TEXT NOT NULL,
  residues_nm JSON TEXT NOT NULL,
  alert_memory JSON TEXT NOT NULL,
  PRIMARY KEY (journal, run)
);

CREATE TABLE clock_anchors (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  clock TEXT NOT NULL, -- car or pit
  started_unix_ms INTEGER NOT NULL,
  PRIMARY KEY (journal, run, clock)
);

CREATE TABLE sample_blocks (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  first_sample INTEGER NOT NULL,
  time_s REAL NOT NULL, -- of the first sample, on the run's clock
  source_time_us INTEGER NOT NULL, -- the same on the source's own clock
  samples JSON TEXT NOT NULL, -- [[seconds since then, channel, channel...], ...]
  PRIMARY KEY (journal, run, first_sample)
);

CREATE TABLE series_blocks (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  to_s REAL NOT NULL,
  from_s REAL NOT NULL,
  points JSON TEXT NOT NULL,
  PRIMARY KEY (journal, run, to_s)
);

CREATE TABLE damage_points (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  number INTEGER NOT NULL,
  time_s REAL NOT NULL,
  running_s REAL NOT NULL,
  unobserved_s REAL NOT NULL,
  damage JSON TEXT NOT NULL, -- since the run began: [[position, mode, side, low, nominal, high], ...]
  PRIMARY KEY (journal, run, number)
);

CREATE TABLE shocks (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  time_s REAL NOT NULL,
  duration_s REAL,
  peak_torque_nm REAL,
  PRIMARY KEY (journal, run, time_s)
);

CREATE TABLE gaps (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  from_s REAL NOT NULL,
  to_s REAL NOT NULL,
  PRIMARY KEY (journal, run, from_s, to_s)
);

CREATE TABLE alerts (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  run INTEGER NOT NULL,
  number INTEGER NOT NULL,
  time_s REAL NOT NULL,
  id TEXT NOT NULL,
  state TEXT NOT NULL,
  message TEXT NOT NULL,
  alert JSON TEXT NOT NULL,
  PRIMARY KEY (journal, run, number)
);

CREATE TABLE parts (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  serial TEXT NOT NULL,
  kind TEXT NOT NULL,
  origin TEXT NOT NULL, -- installed; original; or unnamed, for whatever followed a removal
  earlier_hours REAL NOT NULL,
  earlier_basis TEXT NOT NULL, -- given; pace, if estimated from the hours; or unknown
  earlier_damage JSON TEXT NOT NULL, -- laid out as in damage_points
  PRIMARY KEY (journal, serial)
);

-- From this moment on, the position holds this part. Of two at one moment, the later number holds.
CREATE TABLE fittings (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  number INTEGER NOT NULL,
  position TEXT NOT NULL,
  serial TEXT NOT NULL,
  run INTEGER NOT NULL,
  time_s REAL NOT NULL,
  unix_ms INTEGER,
  note TEXT NOT NULL,
  PRIMARY KEY (journal, number)
);

CREATE TABLE inspections (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  number INTEGER NOT NULL,
  serial TEXT NOT NULL,
  run INTEGER NOT NULL,
  time_s REAL NOT NULL,
  unix_ms INTEGER,
  result TEXT NOT NULL,
  note TEXT NOT NULL,
  PRIMARY KEY (journal, number)
);

CREATE TABLE commands (
  journal INTEGER NOT NULL, seq INTEGER NOT NULL,
  id TEXT NOT NULL,
  applied INTEGER NOT NULL,
  message TEXT NOT NULL,
  command JSON TEXT NOT NULL,
  PRIMARY KEY (journal, id)
);

CREATE TRIGGER command_answered AFTER INSERT ON commands BEGIN
  DELETE FROM waiting_commands WHERE id = NEW.id;
END;

CREATE INDEX openings_seq ON openings (journal, seq);
CREATE INDEX erasures_seq ON erasures (journal, seq);
CREATE INDEX car_files_seq ON car_files (journal, seq);
CREATE INDEX run_starts_seq ON run_starts (journal, seq);
CREATE INDEX run_states_seq ON run_states (journal, seq);
CREATE INDEX clock_anchors_seq ON clock_anchors (journal, seq);
CREATE INDEX sample_blocks_seq ON sample_blocks (journal, seq);
CREATE INDEX series_blocks_seq ON series_blocks (journal, seq);
CREATE INDEX damage_points_seq ON damage_points (journal, seq);
CREATE INDEX shocks_seq ON shocks (journal, seq);
CREATE INDEX gaps_seq ON gaps (journal, seq);
CREATE INDEX alerts_seq ON alerts (journal, seq);
CREATE INDEX parts_seq ON parts (journal, seq);
CREATE INDEX fittings_seq ON fittings (journal, seq);
CREATE INDEX inspections_seq ON inspections (journal, seq);
CREATE INDEX commands_seq ON commands (journal, seq);

-- Views. SamplesView writes the view "samples", whose columns depend on the channels recorded.

CREATE VIEW cars AS
SELECT car, journal, id, is_copy, turn FROM journals j
WHERE turn = (SELECT max(turn) FROM journals WHERE car = j.car);

CREATE VIEW run_clocks AS
SELECT journal, run, clock, started_unix_ms FROM clock_anchors a
WHERE clock = 'pit' OR NOT EXISTS
  (SELECT 1 FROM clock_anchors WHERE journal = a.journal AND run = a.run AND clock = 'pit');

CREATE VIEW runs AS
SELECT car, run, event, log_name,
  datetime(started_unix_ms / 1000, 'unixepoch') AS started_utc, clock, duration_s,
  json_extract(totals, '$.running_s') AS running_s,
  json_extract(totals, '$.unobserved_s') AS unobserved_s,
  finished, dropped_samples, source_warnings, warnings, car_file
FROM cars JOIN run_starts USING (journal)
  LEFT JOIN run_states USING (journal, run)
  LEFT JOIN run_clocks USING (journal, run);

-- "* 1.0" keeps a whole reading from being an integer, which SQL would divide without a remainder.
CREATE VIEW series AS
SELECT car, run,
  json_extract(value, '$[0]') * 1.0 AS time_s,
  json_extract(value, '$[1]') * 1.0 AS engine_speed_rpm,
  json_extract(value, '$[2]') * 1.0 AS input_speed_rpm,
  json_extract(value, '$[3]') * 1.0 AS vehicle_speed_kmh,
  json_extract(value, '$[4]') * 1.0 AS cvt_ratio,
  json_extract(value, '$[5]') * 1.0 AS input_torque_nm,
  json_extract(value, '$[6]') * 1.0 AS min_torque_nm,
  json_extract(value, '$[7]') * 1.0 AS max_torque_nm,
  json_extract(value, '$[8]') AS gear_index,
  CASE WHEN json_extract(value, '$[5]') IS NULL THEN NULL
    WHEN json_extract(value, '$[9]') THEN 'measured' ELSE 'estimated' END AS torque_source
FROM cars JOIN series_blocks USING (journal), json_each(points);

CREATE VIEW damage AS
SELECT car, run, time_s,
  json_extract(value, '$[0]') AS position,
  json_extract(value, '$[1]') AS mode,
  json_extract(value, '$[2]') AS side,
  json_extract(value, '$[3]') AS damage_low,
  json_extract(value, '$[4]') AS damage,
  json_extract(value, '$[5]') AS damage_high
FROM cars JOIN damage_points p USING (journal), json_each(p.damage);

CREATE VIEW stints AS
SELECT journal, position, serial, run AS from_run, time_s AS from_s,
  lead(run) OVER later AS to_run, lead(time_s) OVER later AS to_s
FROM fittings
WINDOW later AS (PARTITION BY journal, position ORDER BY run, time_s, number);

CREATE VIEW ledger AS
WITH bounds AS (
  SELECT s.journal, serial, position, r.run, 1 AS sign,
    CASE WHEN r.run = to_run THEN to_s ELSE 1e18 END AS at_s
  FROM stints s JOIN run_starts r ON r.journal = s.journal
    AND r.run BETWEEN from_run AND coalesce(to_run, r.run)
  UNION ALL
  SELECT journal, serial, position, from_run, -1, from_s FROM stints
), terms AS (
  SELECT b.journal, serial, sign, value,
    p.time_s - p.unobserved_s AS observed_s, p.unobserved_s
  FROM bounds b CROSS JOIN damage_points p ON p.journal = b.journal AND p.run = b.run
    AND p.number = coalesce(
      (SELECT min(number) FROM damage_points
        WHERE journal = b.journal AND run = b.run AND b.at_s < 1e18 AND time_s >= b.at_s),
      (SELECT max(number) FROM damage_points WHERE journal = b.journal AND run = b.run))
    CROSS JOIN json_each(p.damage)
  WHERE json_extract(value, '$[0]') = b.position
  UNION ALL
  SELECT journal, serial, 1, value, json_extract(value, '$[4]') > 0, 0
  FROM parts, json_each(earlier_damage)
), sums AS (
  SELECT journal, serial,
    json_extract(value, '$[1]') AS mode,
    json_extract(value, '$[2]') AS side,
    sum(sign * json_extract(value, '$[3]')) AS low,
    sum(sign * json_extract(value, '$[4]')) AS nominal,
    sum(sign * json_extract(value, '$[5]')) AS high,
    sum(sign * observed_s) >= 1e-3 OR sum(sign * unobserved_s) = 0 AS seen
  FROM terms GROUP BY journal, serial, mode, side
)
SELECT car, serial,
  (SELECT position FROM stints
    WHERE journal = s.journal AND serial = s.serial AND to_run IS NULL) AS position,
  mode, side,
  CASE WHEN seen AND earlier_basis <> 'unknown' THEN low END AS damage_low,
  CASE WHEN seen AND earlier_basis <> 'unknown' THEN nominal END AS damage,
  CASE WHEN seen AND earlier_basis <> 'unknown' THEN high END AS damage_high
FROM sums s JOIN parts USING (journal, serial) JOIN cars USING (journal);

CREATE VIEW samples AS SELECT car, NULL AS run, NULL AS time_s FROM cars WHERE 0;
