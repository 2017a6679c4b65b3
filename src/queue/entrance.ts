import type { Job, Queue } from "bullmq";
import type { PlatformName } from "../chat/caller.js";
import type { Backend } from "./backend.js";
import { gatewayQueueName, LANE_JOB, QUICK_LANE } from "./lanes.js";
import type { Request } from "./request.js";

/** Puts a request in the quick lane, or in its gateway's queue if it has to wait for the gateway first. */
export class Entrance {
  readonly quickLane: Queue<Request>;
  private readonly gateways = new Map<PlatformName, Queue<Request>>();

  constructor(private readonly backend: Backend) {
    this.quickLane = backend.openQueue(QUICK_LANE);
  }

  add(request: Request, delay = 0): Promise<Job<Request>> {
    const { id: jobId, platform, input, file } = request;
    const isStep = input.kind === "step";
    const needsGateway = file !== undefined || (isStep && input.awaitsCatchUp);
    const queue = needsGateway ? this.gatewayQueue(platform) : this.quickLane;
    return queue.add(isStep ? "step" : "request", request, { ...LANE_JOB, jobId, delay });
  }

  /** A request that has not left the quick lane yet. In this order, one that moves on meanwhile is still seen. */
  async find(platform: PlatformName, id: string): Promise<Job<Request> | undefined> {
    const atGateway = platform === "terminal" ? undefined : await this.gatewayQueue(platform).getJob(id);
    return atGateway ?? this.quickLane.getJob(id);
  }

  async close(): Promise<void> {
    await Promise.all([this.quickLane, ...this.gateways.values()].map((queue) => queue.close()));
  }

  private gatewayQueue(platform: PlatformName): Queue<Request> {
    const queue = this.gateways.get(platform) ?? this.backend.openQueue<Request>(gatewayQueueName(platform));
    this.gateways.set(platform, queue);
    return queue;
  }
}
