<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Dials">

  <namedType name="Panel">
    <type>
      <sequence>
        <element name="left">
          <type>
            <expanded name="Dial">
              <module name="Dials"/>
              <type>
                <tagged tagClass="application" number="3">
                  <type>
                    <constrained type="asnx:INTEGER">
                      <range>
                        <minInclusive literalValue="0"/>
                        <maxInclusive>
                          <value>
                            <expanded literalValue="5">
                              <module name="Dials"/>
                            </expanded>
                          </value>
                        </maxInclusive>
                      </range>
                    </constrained>
                  </type>
                </tagged>
              </type>
            </expanded>
          </type>
        </element>
        <element name="right">
          <type>
            <expanded name="Again">
              <module name="Dials"/>
              <type>
                <tagged tagClass="application" number="3">
                  <type>
                    <constrained type="asnx:INTEGER">
                      <range>
                        <minInclusive literalValue="0"/>
                        <maxInclusive>
                          <value>
                            <expanded literalValue="6">
                              <module name="Dials"/>
                            </expanded>
                          </value>
                        </maxInclusive>
                      </range>
                    </constrained>
                  </type>
                </tagged>
              </type>
            </expanded>
          </type>
        </element>
        <element name="lit" type="asnx:BOOLEAN"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Manual">
    <type>
      <sequence>
        <element name="left">
          <type>
            <tagged tagClass="application" number="3">
              <type>
                <constrained type="asnx:INTEGER">
                  <range>
                    <minInclusive literalValue="0"/>
                    <maxInclusive literalValue="5"/>
                  </range>
                </constrained>
              </type>
            </tagged>
          </type>
        </element>
        <element name="lit">
          <type>
            <tagged number="1" type="asnx:BOOLEAN"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Trimmed">
    <type>
      <sequence>
        <element name="left">
          <type>
            <constrained>
              <type>
                <tagged tagClass="application" number="3">
                  <type>
                    <constrained type="asnx:INTEGER">
                      <range>
                        <minInclusive literalValue="0"/>
                        <maxInclusive literalValue="5"/>
                      </range>
                    </constrained>
                  </type>
                </tagged>
              </type>
              <range>
                <minInclusive literalValue="0"/>
                <maxInclusive literalValue="2"/>
              </range>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Knob">
    <type>
      <choice>
        <element name="turn">
          <type>
            <expanded name="Small">
              <module name="Dials"/>
              <type>
                <constrained>
                  <type ref="asnx:INTEGER" explicit="true"/>
                  <range>
                    <minInclusive literalValue="0"/>
                    <maxInclusive literalValue="7"/>
                  </range>
                </constrained>
              </type>
            </expanded>
          </type>
        </element>
      </choice>
    </type>
  </namedType>

  <namedType name="Pin">
    <type>
      <tagged number="4">
        <type>
          <expanded name="Small">
            <module name="Dials"/>
            <type>
              <constrained>
                <type ref="asnx:INTEGER" explicit="true"/>
                <range>
                  <minInclusive literalValue="0"/>
                  <maxInclusive literalValue="7"/>
                </range>
              </constrained>
            </type>
          </expanded>
        </type>
      </tagged>
    </type>
  </namedType>

</asnx:module>
