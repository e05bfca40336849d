// One action that does any task that has been learnt.
import { Domain } from "deixis";

const taught = new Domain("taught");

taught.robot.action("perform", ["task", "object", "recipient"], {
  manipulates: (_, task, object, recipient) => ({ action: "PERFORM", task, object, recipient }),
});

export default taught;
