<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Caller">

  <namedType name="InLine">
    <type>
      <constrained type="asnx:INTEGER">
        <literalValue>1</literalValue>
      </constrained>
    </type>
  </namedType>

  <namedType name="ByExtensibility">
    <type>
      <expanded name="Implied">
        <module name="Extensible"/>
        <type>
          <constrained type="asnx:REAL">
            <literalValue>0</literalValue>
            <exception type="asnx:INTEGER">
              <value>
                <expanded literalValue="2">
                  <module name="Caller"/>
                </expanded>
              </value>
            </exception>
          </constrained>
        </type>
      </expanded>
    </type>
  </namedType>

  <namedType name="ByXerSection">
    <type>
      <expanded name="Sectioned">
        <module name="WithXer"/>
        <type>
          <constrained type="asnx:INTEGER">
            <value>
              <expanded literalValue="3">
                <module name="Caller"/>
              </expanded>
            </value>
          </constrained>
        </type>
      </expanded>
    </type>
  </namedType>

  <namedType name="Nested">
    <type>
      <sequence>
        <element name="first">
          <type>
            <expanded name="Outer">
              <module name="Extensible"/>
              <type>
                <sequence>
                  <element name="own">
                    <type>
                      <constrained type="asnx:REAL">
                        <literalValue>0</literalValue>
                        <exception type="asnx:INTEGER" literalValue="5"/>
                      </constrained>
                    </type>
                  </element>
                  <element name="other">
                    <type>
                      <expanded name="Same">
                        <module name="OtherSections"/>
                        <type>
                          <constrained type="asnx:INTEGER">
                            <value>
                              <expanded literalValue="6">
                                <module name="Extensible"/>
                              </expanded>
                            </value>
                          </constrained>
                        </type>
                      </expanded>
                    </type>
                  </element>
                  <element name="content">
                    <type explicit="true">
                      <expanded type="asnx:NULL">
                        <module name="Caller"/>
                      </expanded>
                    </type>
                  </element>
                </sequence>
              </type>
            </expanded>
          </type>
        </element>
        <element name="after">
          <type>
            <constrained type="asnx:INTEGER">
              <literalValue>4</literalValue>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:other"
             name="OtherSections"
             targetNamespace="urn:example:other">

  <encodingControls>
    <GSER/>
  </encodingControls>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Extensible"
             extensibilityImplied="true"/>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="WithXer">

  <namedType name="WithinItself">
    <type>
      <expanded name="Sectioned">
        <module name="WithXer"/>
        <type>
          <constrained type="asnx:INTEGER">
            <value>
              <expanded literalValue="7">
                <module name="WithXer"/>
              </expanded>
            </value>
          </constrained>
        </type>
      </expanded>
    </type>
  </namedType>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <globalDefaults>
          <modifiedEncodings/>
        </globalDefaults>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
</modules>
