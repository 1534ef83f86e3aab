# The groups that every config may use. docs/reference/toolbox.md describes them.
format: 1
groups:
  peak-detector:
    parameters: {from: , tau: 100ms}
    brain:
      highest: {type: contract, from: $from, by: max}
      node: {type: node, tau: $tau, resting-level: -5, self-excitation: 3, inputs: [{from: ./highest, gain: 7}]}

  behaviour:
    parameters: {task: , satisfied-by: , held-by: [], tau: 100ms}
    brain:
      held: {type: sum, inputs: [$held-by]}
      intention:
        {type: node, tau: $tau, resting-level: -5, self-excitation: 3,
         inputs: [{from: $task, gain: 7}, {from: ./done, gain: -10}, {from: ./held, gain: -10}]}
      satisfaction:
        {type: node, tau: $tau, resting-level: -8, self-excitation: 3,
         inputs: [{from: ./intention, gain: 5}, {from: $satisfied-by, gain: 5}]}
      done:
        {type: node, tau: $tau, resting-level: -12, self-excitation: 9,
         inputs: [{from: $task, gain: 7}, {from: ./satisfaction, gain: 8}]}

  precondition:
    parameters: {task: , until: , tau: 100ms}
    brain:
      node: {type: node, tau: $tau, resting-level: -5, self-excitation: 3, inputs: [{from: $task, gain: 14}, {from: $until, gain: -17}]}

  suppression:
    parameters: {task: , by: , tau: 100ms}
    brain:
      node: {type: node, tau: $tau, resting-level: -8, self-excitation: 3, inputs: [{from: $task, gain: 5}, {from: $by, gain: 5}]}
