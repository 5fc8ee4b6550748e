/** OpenGL's state and rules: checks each call, keeps what it sets, and starts what it draws. */
package binnacle.sc.state;
