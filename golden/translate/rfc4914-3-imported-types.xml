<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Kitchen">

  <import name="Dairy"/>
  <import name="Mill"/>
  <import name="Mine"/>

  <namedType name="Own" type="asnx:INTEGER"/>

  <namedType name="Cake">
    <type>
      <sequence>
        <element name="flour">
          <type>
            <prefixed>
              <XER>
                <not-untagged/>
              </XER>
              <type>
                <prefixed>
                  <XER>
                    <name newName="second"/>
                  </XER>
                  <type>
                    <prefixed type="Flour">
                      <XER>
                        <name newName="first"/>
                      </XER>
                    </prefixed>
                  </type>
                </prefixed>
              </type>
            </prefixed>
          </type>
        </element>
        <element name="milk">
          <type>
            <prefixed>
              <XER>
                <not-untagged/>
              </XER>
              <type>
                <prefixed type="Milk">
                  <XER>
                    <attribute/>
                  </XER>
                </prefixed>
              </type>
            </prefixed>
          </type>
        </element>
        <element name="salt" type="Salt"/>
        <element name="own" type="Own"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Limited">
    <type>
      <prefixed>
        <XER>
          <not-untagged/>
        </XER>
        <type>
          <prefixed>
            <XER>
              <name newName="second"/>
            </XER>
            <type>
              <prefixed>
                <XER>
                  <name newName="first"/>
                </XER>
                <type>
                  <constrained type="Sugar">
                    <literalValue>1</literalValue>
                  </constrained>
                </type>
              </prefixed>
            </type>
          </prefixed>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Tagged">
    <type>
      <tagged number="0">
        <type>
          <prefixed>
            <XER>
              <not-untagged/>
            </XER>
            <type>
              <prefixed type="Milk">
                <XER>
                  <attribute/>
                </XER>
              </prefixed>
            </type>
          </prefixed>
        </type>
      </tagged>
    </type>
  </namedType>

  <namedType name="External">
    <type>
      <setOf>
        <element name="item" identifier="">
          <type>
            <prefixed>
              <XER>
                <not-untagged/>
              </XER>
              <type>
                <prefixed type="Milk">
                  <XER>
                    <attribute/>
                  </XER>
                </prefixed>
              </type>
            </prefixed>
          </type>
        </element>
      </setOf>
    </type>
  </namedType>

  <namedValue name="pinch" literalValue="1">
    <type>
      <prefixed>
        <XER>
          <not-untagged/>
        </XER>
        <type>
          <prefixed type="Milk">
            <XER>
              <attribute/>
            </XER>
          </prefixed>
        </type>
      </prefixed>
    </type>
  </namedValue>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <attribute/>
        <target type="Own"/>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Mill">

  <import name="Dairy"/>

  <namedType name="Flour" type="Milk"/>

  <namedType name="Sugar" type="asnx:INTEGER"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Dairy">

  <namedType name="Milk" type="asnx:INTEGER"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Mine">

  <namedType name="Salt" type="asnx:INTEGER"/>

</asnx:module>
</modules>
