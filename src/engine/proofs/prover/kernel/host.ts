/** The prime divides c − t or c + t, for the t with this index. */
export declare function found(offset: i32, prime: f64): void;
