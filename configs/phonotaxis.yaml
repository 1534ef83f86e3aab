# A two-wheeled robot that finds a loudspeaker in a cluttered room (after Bicho, Mallet and Schöner, 2000).
format: 1
include: [brains/seek-sound.yaml]
step: 20ms

# Microphones and infrared sensors are numbered from the left.
sensors:
  mic-1: analog
  mic-2: analog
  mic-3: analog
  mic-4: analog
  mic-5: analog
  ir-1: analog
  ir-2: analog
  ir-3: analog
  ir-4: analog
  ir-5: analog
  ir-6: analog
  ir-7: analog
  imu: imu

brain:
  # A wheel runs at 0.3 m/s on a full command, and the wheels are 14 cm apart. The gyro makes up for unequal motors.
  push: {type: gain, from: pace, gain: 0.8}
  slip: {type: sum, inputs: [turn, {from: imu.gyro-z, gain: -1}]}
  trim: {type: integrator, from: slip, gain: 2, range: [-0.4, 0.4], while: going, when: vehicle.in-control}
  trimmed: {type: sum, inputs: [turn, trim]}
  twist: {type: gain, from: trimmed, gain: 0.26}
  mixer: {type: differential-mixer, forward: push, turn: twist}

outputs:
  left: {from: mixer.left, range: [-1, 1], safe: 0, slew: 4/s}
  right: {from: mixer.right, range: [-1, 1], safe: 0, slew: 4/s}

hardware:
  mic-1: {device: ads1115, address: 0x48, input: 0, rate: 25Hz}
  mic-2: {device: ads1115, address: 0x48, input: 1, rate: 25Hz}
  mic-3: {device: ads1115, address: 0x48, input: 2, rate: 25Hz}
  mic-4: {device: ads1115, address: 0x48, input: 3, rate: 25Hz}
  mic-5: {device: ads1115, address: 0x49, input: 0, rate: 25Hz}
  ir-1: {device: ads1115, address: 0x49, input: 1, rate: 25Hz}
  ir-2: {device: ads1115, address: 0x49, input: 2, rate: 25Hz}
  ir-3: {device: ads1115, address: 0x49, input: 3, rate: 25Hz}
  ir-4: {device: ads1115, address: 0x4A, input: 0, rate: 25Hz}
  ir-5: {device: ads1115, address: 0x4A, input: 1, rate: 25Hz}
  ir-6: {device: ads1115, address: 0x4A, input: 2, rate: 25Hz}
  ir-7: {device: ads1115, address: 0x4A, input: 3, rate: 25Hz}
  imu: {device: mpu6050}
  left: {device: h-bridge, pwm: 0, pins: [23, 24]}
  right: {device: h-bridge, pwm: 1, pins: [5, 6]}

log:
  budget: 4GB  # beyond this, the oldest logs in the folder are deleted
  signals: [target.activation, heading, goal, distances, repulsion, doubt]

sim:
  vehicle: {type: rover}
  altitude: 10cm
  radius: 10cm
  things:
    source: {distance: 4m, sound: 1, solid: true}
  room: {north: [-0.7m, 4.7m], east: [-2m, 2m], obstacles: 12, radii: [10cm, 25cm], gap: 45cm, hide: source}
  sensors:
    mic-1: {senses: sound, facing: -90deg, beam: 66deg, noise: 30mV, rate: 25Hz}
    mic-2: {senses: sound, facing: -45deg, beam: 66deg, noise: 30mV, rate: 25Hz}
    mic-3: {senses: sound, facing: 0deg, beam: 66deg, noise: 30mV, rate: 25Hz}
    mic-4: {senses: sound, facing: 45deg, beam: 66deg, noise: 30mV, rate: 25Hz}
    mic-5: {senses: sound, facing: 90deg, beam: 66deg, noise: 30mV, rate: 25Hz}
    ir-1: {senses: proximity, facing: -90deg, beam: 30deg, noise: 20mV, rate: 25Hz}
    ir-2: {senses: proximity, facing: -60deg, beam: 30deg, noise: 20mV, rate: 25Hz}
    ir-3: {senses: proximity, facing: -30deg, beam: 30deg, noise: 20mV, rate: 25Hz}
    ir-4: {senses: proximity, facing: 0deg, beam: 30deg, noise: 20mV, rate: 25Hz}
    ir-5: {senses: proximity, facing: 30deg, beam: 30deg, noise: 20mV, rate: 25Hz}
    ir-6: {senses: proximity, facing: 60deg, beam: 30deg, noise: 20mV, rate: 25Hz}
    ir-7: {senses: proximity, facing: 90deg, beam: 30deg, noise: 20mV, rate: 25Hz}
