package nestbench.solver.rules;

/**
 * Why a method cannot take a job.
 *
 * @param reason in the window's words, which name no method and no field
 * @param forCommands with the ids of methods that can take the job, and fields as the job file names them
 */
public record Refusal(String reason, String forCommands) {}
